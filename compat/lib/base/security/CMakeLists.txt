vms_folder(USES base/status base/text)

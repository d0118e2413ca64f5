vms_folder(USES base/text)

vms_folder(USES base/linux base/records base/status base/text)

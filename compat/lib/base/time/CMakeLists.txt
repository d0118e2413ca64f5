vms_folder(HOT USES base/linux base/status base/text)

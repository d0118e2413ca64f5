vms_folder(HOT USES base/linux base/security base/status base/text base/time)

vms_folder(USES base/linux base/status base/text base/time)

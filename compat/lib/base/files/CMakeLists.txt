vms_folder(USES base/instance base/linux base/status base/text base/time)

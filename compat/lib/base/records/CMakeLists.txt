vms_folder(HOT USES base/text)

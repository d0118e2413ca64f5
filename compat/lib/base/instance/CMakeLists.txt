vms_folder(USES base/files base/linux base/records base/text)

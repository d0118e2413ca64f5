vms_folder(USES base dcl/language)

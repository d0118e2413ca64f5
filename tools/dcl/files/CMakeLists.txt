vms_folder(USES base common dcl/language dcl/system)

vms_folder(USES base common dcl/files dcl/language dcl/system wire)

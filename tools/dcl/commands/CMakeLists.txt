vms_folder(USES base common dcl/files dcl/language dcl/lexicals dcl/queues dcl/runtime dcl/system wire)

vms_folder(HOT USES base common dcl/files dcl/language dcl/queues dcl/runtime dcl/system wire)

vms_folder(USES caller caller/memory names wire)

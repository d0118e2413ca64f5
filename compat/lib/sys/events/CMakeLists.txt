vms_folder(USES asts caller/memory trace)

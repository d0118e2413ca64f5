vms_folder(HOT USES asts base caller caller/memory lbr psm/devices psm/pages smb wire)

vms_folder(HOT USES base names psm/devices smb wire)

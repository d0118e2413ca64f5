vms_folder(
  USES base common dcl/language dcl/queues dcl/system operate/capture operate/common operate/watch wire
  LINKS PkgConfig::config)

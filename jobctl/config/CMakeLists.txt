vms_folder(USES base queues/model store LINKS PkgConfig::config ${VMSCOMPAT_ZMQ_LIBRARY})

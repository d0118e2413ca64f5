vms_folder(USES base exec/loop wire LINKS ${VMSCOMPAT_ZMQ_LIBRARY})

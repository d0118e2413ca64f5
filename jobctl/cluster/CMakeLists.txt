vms_folder(
  USES base config exec/batch exec/loop exec/notices exec/run_files queues/model queues/queries queues/rules server
       store wire
  LINKS ${VMSCOMPAT_ZMQ_LIBRARY})

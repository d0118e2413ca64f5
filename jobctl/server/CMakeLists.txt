vms_folder(
  USES base config exec/batch exec/loop exec/notices exec/symbionts queues/model queues/queries queues/requests
       queues/rules sockets store wire)

vms_folder(
  PROGRAM vmsscan
  USES base base/options catalogue common dcl/commands dcl/language dcl/lexicals driver vmsfortran/source
       vmsscan/readers wire)

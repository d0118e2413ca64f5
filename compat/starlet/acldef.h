/* Classes of protected objects. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __ACLDEF_LOADED
#define __ACLDEF_LOADED 1
#pragma GCC system_header

#define ACL$C_FILE 1
#define ACL$C_DEVICE 2
#define ACL$C_JOBCTL_QUEUE 3
#define ACL$C_COMMON_EF_CLUSTER 4
#define ACL$C_LOGICAL_NAME_TABLE 5
#define ACL$C_PROCESS 6

#endif

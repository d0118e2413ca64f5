/* SMB$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __SMB_ROUTINES_LOADED
#define __SMB_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define SMB$CHECK_FOR_MESSAGE smb$check_for_message
#define SMB$INITIALIZE smb$initialize
#define SMB$READ_MESSAGE smb$read_message
#define SMB$READ_MESSAGE_ITEM smb$read_message_item
#define SMB$SEND_TO_JOBCTL smb$send_to_jobctl

#ifdef __NEW_STARLET
unsigned int smb$check_for_message(void);
unsigned int smb$initialize(unsigned int *, vms$routine, unsigned int *);
unsigned int smb$read_message(unsigned int *, void *, unsigned int *);
unsigned int smb$read_message_item(const void *, unsigned int *, unsigned int *, void *, unsigned short *);
unsigned int smb$send_to_jobctl(unsigned int *, unsigned int *, const void *, const void *, unsigned int *, void *);
#else
unsigned int smb$check_for_message(__unknown_params);
unsigned int smb$initialize(__unknown_params);
unsigned int smb$read_message(__unknown_params);
unsigned int smb$read_message_item(__unknown_params);
unsigned int smb$send_to_jobctl(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define smb$initialize(...) VMS$PADDED(smb$initialize, smb$initialize, 3, __VA_ARGS__)
#define smb$read_message(...) VMS$PADDED(smb$read_message, smb$read_message, 3, __VA_ARGS__)
#define smb$read_message_item(...) VMS$PADDED(smb$read_message_item, smb$read_message_item, 5, __VA_ARGS__)
#define smb$send_to_jobctl(...) VMS$PADDED(smb$send_to_jobctl, smb$send_to_jobctl, 6, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif

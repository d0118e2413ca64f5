#include "generated/routines/vaxc.h"
#include "sys/conditions/handlers.h"

namespace vms::routines {

Status vaxc_establish(Address new_handler) { return establish_handler(new_handler); }

}  // namespace vms::routines

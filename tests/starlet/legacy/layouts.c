/* Compiled for both data models. P is the size of an address. */
#include <descrip.h>
#include <gen64def.h>
#include <iledef.h>
#include <iosbdef.h>

#define SIZE(type, size) _Static_assert(sizeof(type) == (size), #type)
#define AT(type, member, offset) _Static_assert(__builtin_offsetof(type, member) == (offset), #member)

SIZE(void *, P);
SIZE(struct dsc$descriptor, 2 * P);
SIZE(struct dsc$descriptor_s, 2 * P);
SIZE(struct dsc$descriptor_d, 2 * P);
SIZE(struct dsc$descriptor_vs, 2 * P);
AT(struct dsc$descriptor_s, dsc$b_dtype, 2);
AT(struct dsc$descriptor_s, dsc$b_class, 3);
AT(struct dsc$descriptor_s, dsc$a_pointer, P);
AT(struct dsc$descriptor_a, dsc$l_arsize, 2 * P + 4);

SIZE(ILE3, 3 * P);
AT(ILE3, ile3$w_code, 2);
AT(ILE3, ile3$ps_bufaddr, P);
AT(ILE3, ile3$ps_retlen_addr, 2 * P);
SIZE(ILE2, 2 * P);
AT(ILE2, ile2$ps_bufaddr, P);

SIZE(IOSB, 8);
AT(IOSB, iosb$w_bcnt, 2);
AT(IOSB, iosb$l_bcnt, 2);
AT(IOSB, iosb$l_dev_depend, 4);
AT(IOSB, iosb$w_dev_depend_high, 6);
AT(IOSB, iosb$l_getxxi_status, 0);
SIZE(GENERIC_64, 8);

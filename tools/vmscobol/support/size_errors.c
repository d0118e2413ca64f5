// ON SIZE ERROR judges a binary item by its picture.

typedef struct {
    cob_field field;
    cob_field_attr attributes;
} vms_result;

static cob_field* vms_limited(cob_field* item, int how, vms_result* copy) {
    if (!(how & COB_STORE_KEEP_ON_OVERFLOW) || COB_FIELD_TYPE(item) != COB_TYPE_NUMERIC_BINARY ||
        COB_FIELD_REAL_BINARY(item))
        return item;
    *copy = (vms_result){{item->size, item->data, &copy->attributes}, *item->attr};
    copy->attributes.flags |= COB_FLAG_BINARY_TRUNC;
    return &copy->field;
}
#define VMS_LIMITED(item, how) vms_limited(item, how, &(vms_result){})
#define cob_add(item, other, how) vms_add(VMS_LIMITED(item, how), other, how)
#define cob_sub(item, other, how) vms_subtract(VMS_LIMITED(item, how), other, how)
#define cob_mul(item, other, how) cob_mul(VMS_LIMITED(item, how), other, how)
#define cob_div(item, other, how) cob_div(VMS_LIMITED(item, how), other, how)
#define cob_div_quotient(whole, part, item, how) cob_div_quotient(whole, part, VMS_LIMITED(item, how), how)
#define cob_div_remainder(item, how) cob_div_remainder(VMS_LIMITED(item, how), how)
#define cob_decimal_get_field(value, item, how) cob_decimal_get_field(value, VMS_LIMITED(item, how), how)

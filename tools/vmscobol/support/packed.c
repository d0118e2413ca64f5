// Results that are stored in packed items. GnuCOBOL 3.2 has short cuts for them that lose ROUNDED, give a signed item
// the sign of an unsigned one, and leave a digit in the half-byte that pads an item. These take the general way.

static int vms_is_packed(const cob_field* item) { return COB_FIELD_TYPE(item) == COB_TYPE_NUMERIC_PACKED; }

// The value lasts until the next call for the same one of the two operands.
static cob_decimal* vms_operand(int which, cob_field* item) {
    static cob_decimal operands[2];
    static int is_ready[2];
    if (!is_ready[which]) cob_decimal_init(&operands[which]);
    is_ready[which] = 1;
    cob_decimal_set_field(&operands[which], item);
    return &operands[which];
}

static void vms_combine(void (*operation)(cob_decimal*, cob_decimal*), cob_field* item, cob_field* other, int how) {
    cob_decimal* result = vms_operand(0, item);
    operation(result, vms_operand(1, other));
    cob_decimal_get_field(result, item, how);
}

static void vms_add(cob_field* item, cob_field* other, int how) {
    if (vms_is_packed(item)) return vms_combine(cob_decimal_add, item, other, how);
    cob_add(item, other, how);
}

static void vms_subtract(cob_field* item, cob_field* other, int how) {
    if (vms_is_packed(item)) return vms_combine(cob_decimal_sub, item, other, how);
    cob_sub(item, other, how);
}

static void vms_clear_padding(cob_field* item) {
    if (COB_FIELD_DIGITS(item) + !COB_FIELD_NO_SIGN_NIBBLE(item) < 2 * item->size) item->data[0] &= 0x0F;
}

static void vms_set_packed(cob_field* item, int value) {
    cob_set_packed_int(item, value);
    vms_clear_padding(item);
}

static void vms_move(cob_field* from, cob_field* to) {
    if (!vms_is_packed(to) || COB_FIELD_TYPE(from) == COB_TYPE_GROUP) return cob_move(from, to);
    if (vms_is_packed(from)) return (void)cob_decimal_get_field(vms_operand(0, from), to, 0);
    cob_move(from, to);
    if (COB_FIELD_IS_NUMERIC(from)) vms_clear_padding(to);
}

#define cob_set_packed_int vms_set_packed
#define cob_move vms_move
#define cob_move_bcd vms_move

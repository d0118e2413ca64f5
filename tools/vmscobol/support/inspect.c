// INSPECT's TALLYING and REPLACING. After LEADING, GnuCOBOL 3.2 miscounts and can overwrite its own memory. It is still
// told of each statement, since it does CONVERTING, and takes an item's sign off meanwhile.

enum { vms_untouched = -1 };
typedef enum { vms_match_all, vms_match_first, vms_match_leading, vms_match_trailing } vms_matching;

static struct {
    unsigned char* text;
    long size, start, end;  // The phrase looks from `start` up to `end`.
    int replaces, lacks_finish;
    short* outcomes;  // For each byte that a phrase has taken, what it is to become.
    long room;
} vms_inspection;

static void vms_begin_inspection(cob_field* item, int replaces) {
    vms_inspection.text = COB_FIELD_DATA(item);
    vms_inspection.size = COB_FIELD_SIZE(item);
    vms_inspection.replaces = replaces;
    vms_inspection.lacks_finish = 0;
    if (vms_inspection.size > vms_inspection.room) {
        if (vms_inspection.outcomes) cob_free(vms_inspection.outcomes);
        vms_inspection.room = vms_inspection.size;
        vms_inspection.outcomes = cob_malloc(vms_inspection.room * sizeof(short));
    }
    for (long at = 0; at < vms_inspection.size; ++at) vms_inspection.outcomes[at] = vms_untouched;
}

static void vms_inspect_init(cob_field* item, unsigned replaces) {
    cob_inspect_init(item, replaces);
    vms_begin_inspection(item, replaces);
}

static void vms_inspect_start(void) {
    cob_inspect_start();
    vms_inspection.start = 0;
    vms_inspection.end = vms_inspection.size;
}

// Negative if it is not there.
static long vms_find_delimiter(const cob_field* delimiter) {
    for (long at = vms_inspection.start; at + (long)delimiter->size <= vms_inspection.end; ++at)
        if (!memcmp(vms_inspection.text + at, delimiter->data, delimiter->size)) return at;
    return -1;
}

static void vms_inspect_before(const cob_field* delimiter) {
    cob_inspect_before(delimiter);
    const long at = vms_find_delimiter(delimiter);
    if (at >= 0) vms_inspection.end = at;
}

static void vms_inspect_after(const cob_field* delimiter) {
    cob_inspect_after(delimiter);
    const long at = vms_find_delimiter(delimiter);
    vms_inspection.start = at >= 0 ? at + delimiter->size : vms_inspection.end;
}

// Fails if an earlier phrase has taken any of the bytes.
static int vms_take_bytes(long at, long size, const cob_field* replacement) {
    for (long each = 0; each < size; ++each)
        if (vms_inspection.outcomes[at + each] != vms_untouched) return 0;
    for (long each = 0; each < size; ++each)
        vms_inspection.outcomes[at + each] = vms_inspection.replaces ? replacement->data[each % replacement->size] : 0;
    return 1;
}

// The operand is the counter, or the replacement. If nothing is sought, any byte matches.
static void vms_inspect(cob_field* operand, const cob_field* sought, vms_matching matching) {
    const long size = sought ? sought->size : 1;
    if (size == 0) return;
    if (vms_inspection.replaces && sought && operand->size != size &&
        COB_FIELD_TYPE(operand) != COB_TYPE_ALPHANUMERIC_ALL)
        return cob_set_exception(COB_EC_RANGE_INSPECT_SIZE);
    const long step = matching == vms_match_trailing ? -1 : 1;
    int count = 0;
    for (long at = step > 0 ? vms_inspection.start : vms_inspection.end - size;
         at >= vms_inspection.start && at + size <= vms_inspection.end;) {
        const int matches = !sought || !memcmp(vms_inspection.text + at, sought->data, size);
        const int is_taken = matches && vms_take_bytes(at, size, operand);
        count += is_taken;
        if (is_taken && matching == vms_match_first) break;
        if (!matches && (matching == vms_match_leading || matching == vms_match_trailing)) break;
        at += is_taken ? step * size : step;
    }
    if (count && !vms_inspection.replaces) cob_add_int(operand, count, 0);
}

// GnuCOBOL 3.2 makes no call to finish, and forgets to put the sign back if there is nothing to convert.
static void vms_inspect_converting(const cob_field* from, const cob_field* to) {
    cob_inspect_converting(from, to);
    if (vms_inspection.lacks_finish && vms_inspection.start == vms_inspection.end) cob_inspect_finish();
}

static void vms_inspect_finish(void) {
    for (long at = 0; vms_inspection.replaces && at < vms_inspection.size; ++at)
        if (vms_inspection.outcomes[at] != vms_untouched) vms_inspection.text[at] = vms_inspection.outcomes[at];
    cob_inspect_finish();
}

// GnuCOBOL's functions take null for LOW-VALUE.
static cob_field* vms_or_low_value(cob_field* item) {
    static const cob_field_attr repeated = {COB_TYPE_ALPHANUMERIC_ALL};
    static cob_field low_value = {1, (unsigned char*)"", &repeated};
    return item ? item : &low_value;
}

#define VMS_INSPECT(operand, sought, matching) \
    vms_inspect(vms_or_low_value(operand), vms_or_low_value(sought), matching)
#define cob_inspect_init vms_inspect_init
#define cob_inspect_init_converting(item) \
    (cob_inspect_init_converting(item), vms_begin_inspection(item, 0), vms_inspection.lacks_finish = 1)
#define cob_inspect_converting vms_inspect_converting
#define cob_inspect_start vms_inspect_start
#define cob_inspect_before vms_inspect_before
#define cob_inspect_after vms_inspect_after
#define cob_inspect_characters(operand) vms_inspect(vms_or_low_value(operand), NULL, vms_match_all)
#define cob_inspect_all(operand, sought) VMS_INSPECT(operand, sought, vms_match_all)
#define cob_inspect_first(operand, sought) VMS_INSPECT(operand, sought, vms_match_first)
#define cob_inspect_leading(operand, sought) VMS_INSPECT(operand, sought, vms_match_leading)
#define cob_inspect_trailing(operand, sought) VMS_INSPECT(operand, sought, vms_match_trailing)
#define cob_inspect_finish vms_inspect_finish

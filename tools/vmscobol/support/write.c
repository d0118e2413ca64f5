// WRITE: how lines are advanced, and laid out on LINAGE pages.

// GnuCOBOL tells a WRITE that says BEFORE from one that says nothing only by this.
static int vms_says_before;
static void vms_write_before(void) { vms_says_before = 1; }
#define vms_write_before vms_write_before

// Turns a movement on a LINAGE page into a count of lines. Returns whether it reaches the end of the page.
static int vms_move_on_page(cob_file* file, int* how) {
    cob_linage* page = file->linorkeyptr;
    if (file->flag_needs_top)
        for (int line = 0; line < page->lin_top; ++line) fputc('\n', file->file);
    file->flag_needs_top = 0;
    const int line = cob_get_int(page->linage_ctr), turns = *how & COB_WRITE_PAGE;
    int count = *how & COB_WRITE_MASK;
    const int overflows = !turns && line + count > page->lin_lines;
    if (turns || overflows) {
        count = page->lin_lines - line + page->lin_bot + 1;
        vms_start_page(page);
        count += page->lin_top;
    } else {
        cob_set_int(page->linage_ctr, line + count);
    }
    *how = (*how & (COB_WRITE_AFTER | COB_WRITE_BEFORE)) | COB_WRITE_LINES | count;
    return overflows || (!turns && page->lin_foot && line + count >= page->lin_foot);
}

// Numbers that came by way of a text item, such as an argument, are not seen when the program is compiled.
static void vms_warn_of_numbers(cob_file* file, const cob_field* record) {
    vms_file* state = vms_state_of(file);
    const int breaks = memchr(record->data, '\n', record->size) || memchr(record->data, '\r', record->size);
    if (!breaks || !memchr(record->data, 0, record->size) || state->has_warned) return;
    state->has_warned = 1;
    fprintf(stderr, "warning: %s is stored as lines, and a record with binary data will not read back whole\n",
            file->select_name);
}

// How many blanks end a record whose length the program gives.
static int vms_last_blanks(cob_file* file, size_t whole_size) {
    const size_t length = cob_get_int(file->variable_record);
    const cob_field line = {length < whole_size ? length : whole_size, file->record->data, &vms_text};
    return line.size - vms_trimmed_size(&line);
}

static void vms_write_line(cob_file* file, cob_field* record, int how, cob_field* status, unsigned checks_page) {
    vms_file* state = vms_state_of(file);
    const int features = file->flag_select_features, has_pages = features & COB_SELECT_LINAGE;
    // Another program may have printed on a GLOBAL or EXTERNAL file.
    const int is_plain = how & COB_WRITE_BEFORE && !vms_says_before;
    if (is_plain && (state->is_mid_line || has_pages)) how = COB_WRITE_AFTER | COB_WRITE_LINES | 1;
    if (is_plain && how & COB_WRITE_BEFORE) vms_warn_of_numbers(file, record);
    const int ends_page = has_pages && vms_move_on_page(file, &how);
    const int moves = how & (COB_WRITE_MASK | COB_WRITE_PAGE | COB_WRITE_CHANNEL);
    // A record that is not advanced to is printed over the last one, not after it.
    if (state->is_mid_line && !(how & COB_WRITE_AFTER))
        fputc('\r', file->file);
    else if (state->is_mid_line && how & COB_WRITE_PAGE)
        fputc('\n', file->file);
    // GnuCOBOL drops a line's last blanks, which count if the program gives the length.
    const int keeps_blanks = is_plain && how & COB_WRITE_BEFORE && file->variable_record;
    const size_t whole_size = record->size;
    file->flag_select_features &= ~COB_SELECT_LINAGE;
    cob_write(file, record, keeps_blanks ? COB_WRITE_BEFORE : how, status, 0);
    file->flag_select_features = features;
    if (file->file_status[0] != '0') return;
    if (keeps_blanks) fprintf(file->file, "%*s\n", vms_last_blanks(file, whole_size), "");
    state->is_mid_line = how & COB_WRITE_AFTER || (how & COB_WRITE_BEFORE && !moves);
    if (ends_page && checks_page) cob_set_exception(COB_EC_I_O_EOP);
}

static void vms_write(cob_file* file, cob_field* record, int how, cob_field* status, unsigned checks_page) {
    const int is_lines = file->organization == COB_ORG_LINE_SEQUENTIAL &&
                         (file->open_mode == COB_OPEN_OUTPUT || file->open_mode == COB_OPEN_EXTEND);
    // GnuCOBOL 3.2 would leave the record as short as the line is without its last blanks.
    const size_t size = record->size;
    (is_lines ? vms_write_line : cob_write)(file, record, how, status, checks_page);
    if (is_lines) record->size = size;
    vms_says_before = 0;
    vms_note(file, status, 1);
}
#define cob_write vms_write

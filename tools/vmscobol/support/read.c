// READ. Lines are read here, because GnuCOBOL's versions differ over long ones and over carriage returns.

// Returns whether there was a line. GnuCOBOL is left to report the end of the file, and any misuse.
static int vms_read_line(cob_file* file, cob_field* status) {
    if (file->organization != COB_ORG_LINE_SEQUENTIAL || file->open_mode != COB_OPEN_INPUT || file->flag_nonexistent ||
        file->flag_end_of_file)
        return 0;
    size_t size = 0;
    int next;
    while ((next = getc_unlocked((FILE*)file->file)) != EOF && next != '\n')
        if (next != '\r' && size < file->record_max) file->record->data[size++] = next;
    if (next == EOF && size == 0) return 0;
    memset(file->record->data + size, ' ', file->record_max - size);
    file->record->size = size;
    if (file->variable_record) cob_set_int(file->variable_record, size);
    file->flag_first_read = 0;
    file->flag_read_done = 1;
    memcpy(file->file_status, "00", 2);
    if (status) memcpy(status->data, "00", 2);
    cob_get_global_ptr()->cob_error_file = file;
    cob_get_global_ptr()->cob_exception_code = 0;
    return 1;
}

static void vms_read(cob_file* file, cob_field* key, cob_field* status, int how) {
    if (!vms_read_line(file, status)) cob_read(file, key, status, how);
    vms_note(file, status, 1);
}

static void vms_read_next(cob_file* file, cob_field* status, int how) {
    if (!vms_read_line(file, status)) cob_read_next(file, status, how);
    vms_note(file, status, 1);
}

#define cob_read vms_read
#define cob_read_next vms_read_next

// USING and GIVING, of SORT and MERGE. GnuCOBOL's own go on whatever becomes of a file, so a missing one would be
// sorted as empty.

// The glue defines it.
static int vms_stop(unsigned long);

static void vms_check_sort(cob_file* file) {
    if (file->file_status[0] != '0') vms_stop(vms_state_of(file)->registers.status);
}

static void vms_copy_record(cob_file* to, cob_file* from) {
    const size_t size = from->record->size < to->record_max ? from->record->size : to->record_max;
    to->record->size = to->record_max;
    memmove(to->record->data, from->record->data, size);
    memset(to->record->data + size, ' ', to->record_max - size);
}

static void vms_sort_using(cob_file* sort, cob_file* file) {
    cob_open(file, COB_OPEN_INPUT, 0, NULL);
    vms_check_sort(file);
    while (cob_read_next(file, NULL, COB_READ_NEXT), file->file_status[0] != '1') {
        vms_check_sort(file);
        vms_copy_record(sort, file);
        cob_file_release(sort);
    }
    cob_close(file, NULL, COB_CLOSE_NORMAL, 0);
}

// The program's own length and relative key say nothing of a sorted record.
static void vms_write_sorted(cob_file* sort, cob_file* file) {
    cob_field* const length = file->variable_record;
    const int access = file->access_mode;
    const int how = file->organization == COB_ORG_LINE_SEQUENTIAL ? COB_WRITE_BEFORE | COB_WRITE_LINES | 1 : 0;
    file->variable_record = NULL;
    if (file->organization == COB_ORG_RELATIVE) file->access_mode = COB_ACCESS_SEQUENTIAL;
    vms_copy_record(file, sort);
    cob_write(file, file->record, how, NULL, 0);
    file->variable_record = length, file->access_mode = access;
    vms_check_sort(file);
}

static void vms_sort_giving(cob_file* sort, int count, cob_file** files) {
    for (int at = 0; at < count; ++at) cob_open(files[at], COB_OPEN_OUTPUT, 0, NULL), vms_check_sort(files[at]);
    while (cob_file_return(sort), sort->file_status[0] != '1') {
        vms_note(sort, NULL, 1), vms_check_sort(sort);
        for (int at = 0; at < count; ++at) vms_write_sorted(sort, files[at]);
    }
    for (int at = 0; at < count; ++at) cob_close(files[at], NULL, COB_CLOSE_NORMAL, 0), vms_check_sort(files[at]);
}

#define cob_file_sort_using vms_sort_using
#define cob_file_sort_giving(sort, count, ...) vms_sort_giving(sort, count, (cob_file*[]){__VA_ARGS__})

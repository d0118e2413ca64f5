#include "dcl/queues/form_qualifiers.h"

#include <algorithm>

namespace vms::dcl {
namespace {

void add_margins(const QualifierUse& given) {
    for (const std::string& text : given.values) {
        const Option option = choose_option(text, {"TOP", "BOTTOM", "LEFT", "RIGHT"});
        given.add_number(std::ranges::find(margins, option.keyword, &Margin::side)->setting, given.value_of(option));
    }
}

}  // namespace

const ItemQualifiers& form_qualifiers() {
    static const ItemQualifiers rows{
        string_item("DESCRIPTION", "A remark for listings.", SJC$_FORM_DESCRIPTION),
        number_item("LENGTH", "Lines on a page; by default 66.", SJC$_FORM_LENGTH),
        custom_item("MARGIN", Takes::list, "TOP, BOTTOM, LEFT and RIGHT, as in (TOP=2,LEFT=8).", add_margins),
        list_item("PAGE_SETUP", "Device control modules to send before each page.", SJC$_PAGE_SETUP_MODULES,
                  SJC$_NO_PAGE_SETUP_MODULES),
        list_item("SETUP", "Device control modules to send when the form is mounted.", SJC$_FORM_SETUP_MODULES,
                  SJC$_NO_FORM_SETUP_MODULES),
        switch_item("SHEET_FEED", "Pauses after each page.", SJC$_FORM_SHEET_FEED, SJC$_NO_FORM_SHEET_FEED),
        string_item("STOCK", "The kind of paper; by default the form's name.", SJC$_FORM_STOCK),
        switch_item("TRUNCATE", "Cuts off long lines.", SJC$_FORM_TRUNCATE, SJC$_NO_FORM_TRUNCATE),
        number_item("WIDTH", "Columns on a page; by default 132.", SJC$_FORM_WIDTH),
        switch_item("WRAP", "Continues long lines on the next.", SJC$_FORM_WRAP, SJC$_NO_FORM_WRAP),
    };
    return rows;
}

}  // namespace vms::dcl

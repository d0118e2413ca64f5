#include "queues/requests/handlers.h"

namespace vms::jobctl {
namespace {

template <typename QueueTest, typename JobTest>
bool is_referenced(const State& state, const QueueTest& by_queue, const JobTest& by_job) {
    return std::ranges::any_of(state.queues().by_id(), [&](const auto& each) { return by_queue(each.second); }) ||
           std::ranges::any_of(state.jobs(), [&](const auto& each) { return by_job(each.second); });
}

bool form_is_referenced(const State& state, std::uint32_t id) {
    return is_referenced(
        state,
        [&](const Queue& queue) { return !queue.is_batch() && (queue.mounted_form == id || queue.form_default == id); },
        [&](const Job& job) { return job.form == id; });
}

void apply_form_item(const wire::JobItem& item, Form& form) {
    switch (item.code) {
        case SJC$_FORM_DESCRIPTION: form.description = item.value; break;
        case SJC$_FORM_LENGTH: form.length = number_of(item); break;
        case SJC$_FORM_WIDTH: form.width = number_of(item); break;
        case SJC$_FORM_MARGIN_TOP: form.margin_top = number_of(item); break;
        case SJC$_FORM_MARGIN_BOTTOM: form.margin_bottom = number_of(item); break;
        case SJC$_FORM_MARGIN_LEFT: form.margin_left = number_of(item); break;
        case SJC$_FORM_MARGIN_RIGHT: form.margin_right = number_of(item); break;
        case SJC$_FORM_SETUP_MODULES: form.setup_modules = item.value; break;
        case SJC$_NO_FORM_SETUP_MODULES: form.setup_modules.clear(); break;
        case SJC$_PAGE_SETUP_MODULES: form.page_setup_modules = item.value; break;
        case SJC$_NO_PAGE_SETUP_MODULES: form.page_setup_modules.clear(); break;
        case SJC$_FORM_SHEET_FEED:
        case SJC$_NO_FORM_SHEET_FEED: form.sheet_feed = item.code == SJC$_FORM_SHEET_FEED; break;
        case SJC$_FORM_STOCK: form.stock = item.value; break;
        case SJC$_FORM_TRUNCATE:
        case SJC$_FORM_WRAP:
            form.wrap = item.code == SJC$_FORM_WRAP;
            form.truncate = !form.wrap;
            break;
        case SJC$_NO_FORM_TRUNCATE: form.truncate = false; break;
        case SJC$_NO_FORM_WRAP: form.wrap = false; break;
        default: break;
    }
}

/// The present definition, if there is one. A name and a number stay paired until they are deleted.
template <typename Record>
const Record* definition_of(const Catalog<Record>& catalog, const std::string& name, std::uint32_t number,
                            Status name_taken, Status number_taken) {
    const Record* by_name = catalog.find(name);
    const Record* by_number = catalog.find(number);
    require(by_number == nullptr || by_number == by_name, number_taken);
    require(by_name == nullptr || by_name == by_number, name_taken);
    return by_name;
}

}  // namespace

Answer define_form(State& state, const Request& request) {
    require_operator(request);
    const std::string& name = request.text(SJC$_FORM_NAME);
    const std::uint32_t number = request.number(SJC$_FORM_NUMBER);
    const Form* earlier = definition_of(state.forms, name, number, JBC$_DUPFORMNAME, JBC$_DUPFORM);
    Form form = earlier != nullptr ? *earlier : Form{.id = number, .name = name, .description = name, .stock = name};
    for (const wire::JobItem& item : request.body.items) apply_form_item(item, form);
    require(form.margin_top + form.margin_bottom < form.length && form.margin_left + form.margin_right < form.width,
            JBC$_INCFORMPAR);
    require(earlier == nullptr || earlier->stock == form.stock || !form_is_referenced(state, number),
            JBC$_STKNOTCHANGE);
    state.forms.put(std::move(form));
    return {};
}

Answer delete_form(State& state, const Request& request) {
    require_operator(request);
    const std::uint32_t id = form_in(state, *request.find(SJC$_FORM_NAME));
    require(id != default_form && !form_is_referenced(state, id), JBC$_REFERENCED);
    state.forms.erase(id);
    return {};
}

Answer define_characteristic(State& state, const Request& request) {
    require_operator(request);
    const Characteristic wanted{request.number(SJC$_CHARACTERISTIC_NUMBER), request.text(SJC$_CHARACTERISTIC_NAME)};
    if (definition_of(state.characteristics, wanted.name, wanted.id, JBC$_DUPCHARNAME, JBC$_DUPCHARNUM) == nullptr) {
        state.characteristics.put(wanted);
    }
    return {};
}

Answer delete_characteristic(State& state, const Request& request) {
    require_operator(request);
    const Characteristic* found = state.characteristics.find(request.text(SJC$_CHARACTERISTIC_NAME));
    if (found == nullptr) fail(JBC$_NOSUCHCHAR);
    const std::uint32_t id = found->id;
    const auto has_it = [&](const auto& holder) {
        return ((holder.characteristics.at(id / 64) >> (id % 64)) & 1U) != 0;
    };
    require(!is_referenced(state, has_it, has_it), JBC$_REFERENCED);
    state.characteristics.erase(id);
    return {};
}

}  // namespace vms::jobctl

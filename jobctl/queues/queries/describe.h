#pragma once

#include <cstdint>
#include <string>

#include "queues/model/state.h"
#include "wire/bytes.h"

// The value of each $GETQUI item, as bytes. An item with no value is empty. Times are Instants.

namespace vms::jobctl {

std::string describe_queue(const State& state, const wire::User& reader, const Queue& queue, std::uint16_t item);
std::string describe_job(const State& state, const Job& job, std::uint16_t item);
/// The few items that anyone may see.
std::string describe_inaccessible_job(const State& state, const Job& job, std::uint16_t item);
std::string describe_file(const Job& job, std::size_t index, std::uint16_t item);
std::string describe_form(const Form& form, std::uint16_t item);
std::string describe_characteristic(const Characteristic& characteristic, std::uint16_t item);
std::string describe_manager(const State& state, const Manager& manager, std::uint16_t item);

/// The QUI$M_QUEUE_ bits of QUI$_QUEUE_STATUS.
std::uint32_t queue_status(const State& state, const Queue& queue);

inline std::string longword(std::uint32_t value) { return std::string(wire::bytes_of(value)); }

/// OpenVMS returns a few small numbers with length 1.
inline std::string byte_if_small(std::uint32_t value) { return longword(value).substr(0, value <= UINT8_MAX ? 1 : 4); }

/// The items of a job's or a queue's limits; empty for any other item.
std::string describe_resources(const Resources& resources, std::uint16_t item);

}  // namespace vms::jobctl

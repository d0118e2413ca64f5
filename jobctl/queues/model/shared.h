#pragma once

#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <cstddef>
#include <utility>

namespace vms::jobctl {

/// A value in the room of one pointer. The default value takes no more, and copies share the rest.
/// There may be a million jobs, and most of their settings are the default or the same.
template <typename Value>
class Shared {
public:
    using Held = Value;

    Shared() = default;
    // NOLINTNEXTLINE(google-explicit-constructor)
    Shared(Value value) : node_(value == Value{} ? nullptr : new Node{std::move(value)}) {}

    const Value& operator*() const {
        static const Value usual{};
        return node_ ? node_->value : usual;
    }
    const Value* operator->() const { return &**this; }

private:
    struct Node {
        Value value;
        std::size_t holders = 0;

        friend void intrusive_ptr_add_ref(Node* node) { ++node->holders; }
        [[gnu::noinline]] friend void intrusive_ptr_release(Node* node) {
            if (--node->holders == 0) delete node;
        }
    };

    boost::intrusive_ptr<Node> node_;
};

}  // namespace vms::jobctl

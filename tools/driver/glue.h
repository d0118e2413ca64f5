#pragma once

#include <descrip.h>

#include <cstdint>
#include <string>
#include <vector>

// gfortran and GnuCOBOL call in their own 64-bit ways. A little C stands at each call and each entry point, so that
// between routines there is only the VMS model's way: 32-bit arguments, with strings by descriptor.

namespace vms::cc {

/// How the compiler passes one argument. The lengths of texts follow the last argument, as gfortran has them.
struct Passed {
    enum class Kind : std::uint8_t {
        word,          ///< An address or an integer.
        single,        ///< A `float`.
        double_float,  ///< A `double`.
        text,          ///< Goes on by descriptor.
        literal,       ///< The same, but by reference to a Fortran routine that takes a number there.
        bare_text,     ///< Goes on by reference.
        array          ///< An address, an element's size and the whole size. Goes on by descriptor.
    };
    Kind kind = Kind::word;
    int data_type = DSC$K_DTYPE_T;
};

struct Signature {
    std::vector<Passed> arguments;
    std::string result = "int";  ///< A C type.
    /// The compiler passes the result's address and length first; OpenVMS passes its descriptor.
    bool returns_text = false;
};

class Glue {
public:
    /// The compiler's `symbol` calls the external `name`. With no name, it calls the address that it is given first.
    void add_call(const std::string& symbol, const std::string& name, Signature signature);
    /// The compiler's `symbol` is a function that returns the value or the address of the external `name`.
    void add_address(const std::string& symbol, const std::string& name);
    /// The external `name` leads to the compiler's `symbol`. `preparation` is C to run first.
    void add_entry(const std::string& name, const std::string& symbol, Signature signature,
                   std::string preparation = {});
    void add_text(const std::string& c_text) { text_ += c_text + '\n'; }

    [[nodiscard]] std::string c_source() const;

private:
    struct Crossing {
        std::string symbol;
        std::string name;
        Signature signature;
        std::string preparation;
    };

    [[nodiscard]] std::string call_source(const Crossing& call) const;
    static std::string entry_source(const Crossing& entry);

    std::vector<Crossing> calls_;
    std::vector<Crossing> entries_;
    std::string text_;
};

/// For gcc. A call with nothing to convert must become a jump, since LIB$ESTABLISH acts on the frame that calls it.
std::vector<std::string> glue_options();

}  // namespace vms::cc

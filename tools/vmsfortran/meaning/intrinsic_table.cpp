#include "vmsfortran/meaning/intrinsic_table.h"

#include <map>

#include "base/text/text.h"

namespace vms::cc::fortran {
namespace {

using Rule = Intrinsic::Rule;
using Table = std::map<std::string, Intrinsic>;

const Type word{Type::Base::integer, 2};

class Builder {
public:
    /// The first name is the generic one.
    void add(Rule rule, std::string_view names, const std::optional<Type>& result = std::nullopt) {
        const std::vector<std::string> all = split(names, ' ');
        for (const std::string& name : all)
            table.try_emplace(name, Intrinsic{to_lower(all[0]), rule, result, is_later});
    }
    /// Each name is a generic one.
    void add_each(Rule rule, std::string_view names, const std::optional<Type>& result = std::nullopt) {
        for (const std::string& name : split(names, ' ')) add(rule, name, result);
    }

    Table table;
    bool is_later = false;
};

void add_mathematics(Builder& all) {
    for (const std::string& name : split("SQRT EXP LOG LOG10 SIN COS TAN ASIN ACOS ATAN ATAN2 SINH COSH TANH SIND COSD "
                                         "TAND ASIND ACOSD ATAND ATAN2D",
                                         ' ')) {
        all.add(Rule::common, join({name, 'D' + name, 'Q' + name}, " "));
    }
    for (const std::string& name : split("SQRT EXP LOG SIN COS", ' '))
        all.add(Rule::common, join({name, 'C' + name, "CD" + name}, " "));
    for (const char* names : {"LOG ALOG", "LOG10 ALOG10", "AINT DINT QINT", "ANINT DNINT QNINT", "CONJG DCONJG",
                              "MAX MAX0 IMAX0 JMAX0 AMAX1 DMAX1 QMAX1", "MIN MIN0 IMIN0 JMIN0 AMIN1 DMIN1 QMIN1",
                              "MOD AMOD DMOD QMOD IMOD JMOD KMOD", "SIGN ISIGN IISIGN JISIGN DSIGN QSIGN",
                              "DIM IDIM IIDIM JIDIM DDIM QDIM"}) {
        all.add(Rule::common, names);
    }
    all.add(Rule::common, "MAX AMAX0 AIMAX0 AJMAX0", single_real);
    all.add(Rule::common, "MIN AMIN0 AIMIN0 AJMIN0", single_real);
    all.add(Rule::common, "MAX MAX1 IMAX1 JMAX1", longword);
    all.add(Rule::common, "MIN MIN1 IMIN1 JMIN1", longword);
    all.add(Rule::common, "DPROD", double_real);
    all.add(Rule::part, "ABS IABS IIABS JIABS KIABS DABS QABS CABS CDABS");
    all.add(Rule::part, "AIMAG DIMAG");
    all.add(Rule::common, "ANINT NINT JNINT IDNINT JIDNNT IQNINT", longword);
    all.add(Rule::common, "ANINT ININT IIDNNT", word);
    all.add(Rule::common, "ANINT KNINT KIDNNT", quadword);
}

Table make_table() {
    Builder all;
    add_mathematics(all);
    all.add(Rule::conversion, "INT IFIX IDINT JINT JIFIX JIDINT IQINT", longword);
    all.add(Rule::conversion, "INT IINT IIFIX IIDINT", word);
    all.add(Rule::conversion, "INT KINT KIFIX KIDINT", quadword);
    all.add(Rule::conversion, "REAL FLOAT FLOATI FLOATJ FLOATK SNGL SNGLQ", single_real);
    all.add(Rule::conversion, "DBLE DFLOAT DFLOTI DFLOTJ DREAL DBLEQ", double_real);
    all.add(Rule::conversion, "QEXT QEXTD QFLOAT", Type{Type::Base::real, 16});
    for (const char* names :
         {"IAND IIAND JIAND KIAND", "IOR IIOR JIOR KIOR", "IEOR IIEOR JIEOR KIEOR", "NOT INOT JNOT KNOT"}) {
        all.add(Rule::common, names);
    }
    for (const char* names :
         {"ISHFT IISHFT JISHFT KISHFT", "ISHFTC IISHFTC JISHFTC KISHFTC", "IBITS IIBITS JIBITS KIBITS",
          "IBSET IIBSET JIBSET KIBSET", "IBCLR IIBCLR JIBCLR KIBCLR"}) {
        all.add(Rule::bits, names);
    }
    all.add(Rule::test, "BTEST BITEST BJTEST BKTEST");
    all.add_each(Rule::test, "LGE LGT LLE LLT");
    all.add(Rule::as_written, "INDEX", longword);
    all.add(Rule::special, "ZEXT JZEXT", longword);
    all.add(Rule::special, "ZEXT IZEXT", word);
    all.add(Rule::special, "ZEXT KZEXT", quadword);
    all.add(Rule::special, "CMPLX", Type{Type::Base::complex, 8});
    all.add(Rule::special, "CMPLX DCMPLX", Type{Type::Base::complex, 16});
    all.add_each(Rule::special, "CHAR ICHAR LEN SIZEOF SECNDS RAN");

    all.is_later = true;
    all.add(Rule::conversion, "INT INT1", Type{Type::Base::integer, 1});
    all.add(Rule::conversion, "INT INT2", word);
    all.add(Rule::conversion, "INT INT4", longword);
    all.add(Rule::conversion, "INT INT8", quadword);
    for (const char* names : {"IAND AND", "IOR OR", "IEOR XOR IXOR", "MODULO"}) all.add(Rule::common, names);
    all.add_each(Rule::bits, "LSHIFT RSHIFT");
    all.add_each(Rule::as_written, "TRIM ADJUSTL ADJUSTR REPEAT", text_type());
    all.add_each(Rule::as_written, "LEN_TRIM SCAN VERIFY SIZE CEILING FLOOR BIT_SIZE", longword);
    all.add_each(Rule::as_written, "SUM MAXVAL MINVAL HUGE TINY EPSILON");
    for (const char* names : {"CHAR ACHAR", "ICHAR IACHAR", "LOC", "KIND"}) all.add(Rule::special, names);
    return std::move(all.table);
}

}  // namespace

const Intrinsic* find_intrinsic(const std::string& name) {
    static const Table table = make_table();
    const auto found = table.find(name);
    return found != table.end() ? &found->second : nullptr;
}

}  // namespace vms::cc::fortran

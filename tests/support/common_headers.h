// Precompiled: the headers that most tests include.

#include <cppunit/TestAssert.h>
#include <cppunit/extensions/HelperMacros.h>

#include "../../cmake/common_headers.h"

#include "operate/operating.h"

namespace vms::test {
namespace {

std::string acl_after(const std::string& command, const std::string& queue = "Q") {
    const std::string shown = run({"dcl", "-c", command + "\nSHOW SECURITY/CLASS=QUEUE " + queue}).output;
    const std::size_t start = shown.find("List:");
    std::string entries = start == std::string::npos ? shown : shown.substr(start + sizeof "List:");
    std::erase(entries, ' ');
    return entries;
}

const std::string first_ace = "(IDENTIFIER=[1,*],ACCESS=READ)";
const std::string second_ace = "(IDENTIFIER=[SYSTEM],OPTIONS=PROTECTED,ACCESS=READ+SUBMIT)";
const std::string third_ace = "(IDENTIFIER=*,ACCESS=NONE)";
const std::string all_aces = first_ace + '\n' + second_ace + '\n' + third_ace + '\n';

TEST(setSecurityAndSetAclEditTheList) {
    const std::string set = "SET SECURITY/CLASS=QUEUE Q ";
    dcl("INITIALIZE/QUEUE/BATCH Q\nINITIALIZE/QUEUE/BATCH COPY");
    CHECK_CONTAINS(run({"dcl", "-c", "SHOW ACL/OBJECT_TYPE=QUEUE Q"}).output, "%SYSTEM-W-ACLEMPTY");
    CHECK_EQUAL(first_ace + '\n' + third_ace + '\n',
                acl_after(set + "/ACL=( (ID=[1,*], ACCESS=READ), (id=*,access=none) )"));
    CHECK_EQUAL(all_aces, acl_after(set + "/ACL=" + second_ace + "/AFTER=" + first_ace));
    CHECK_CONTAINS(dcl("SHOW QUEUE/FULL Q"), "\n          " + first_ace + "\n          " + second_ace);
    CHECK_CONTAINS(dcl("SHOW ACL/OBJECT=QUEUE Q"), "Object type: queue,  Object name: Q,  on ");
    CHECK_EQUAL("TRUE\n", dcl(R"(WRITE SYS$OUTPUT F$GETQUI("DISPLAY_QUEUE","QUEUE_ACL_SPECIFIED","Q"))"));
    CHECK_EQUAL(all_aces, acl_after("SET ACL/OBJECT_TYPE=QUEUE/LIKE=(OBJECT_TYPE=QUEUE,OBJECT_NAME=Q) COPY", "COPY"));
    CHECK_EQUAL(third_ace + '\n' + second_ace + '\n',
                acl_after("SET ACL/CLASS=QUEUE/NEW/ACL=" + third_ace + " COPY", "COPY"));
    CHECK_EQUAL(first_ace + '\n' + second_ace + "\n(IDENTIFIER=[2,3],ACCESS=MANAGE)\n",
                acl_after(set + "/ACL=(ID=*)/REPLACE=(ID=[2,3],ACCESS=MANAGE)"));
    CHECK_EQUAL(first_ace + '\n' + second_ace + '\n', acl_after(set + "/ACL=(ID=[2,3])/DELETE"));
    CHECK_CONTAINS(run({"dcl", "-c", set + "/ACL=(ID=[2,3])/DELETE"}).output, "%SYSTEM-W-NOENTRY");
    CHECK_CONTAINS(acl_after(set + "/ACL=(ID=NO_SUCH_ONE,ACCESS=READ)"), "NOSUCHID");
    CHECK_CONTAINS(run({"dcl", "-c", set + "/ACL=((ID=*)"}).output, "NOPAREN");
    CHECK_EQUAL(second_ace + '\n', acl_after(set + "/ACL/DELETE"));
    CHECK_EQUAL("<empty>\n", acl_after(set + "/ACL/DELETE=ALL"));
}

TEST(aListIsExportedAndImported) {
    dcl("INITIALIZE/QUEUE/BATCH Q\nSET SECURITY/CLASS=QUEUE Q/ACL=(" + first_ace + ',' + second_ace + ',' + third_ace +
        ')');
    write_file("site.txt", listings());
    output_of({"jobctl", "export", "setup.com"});
    begin_new_instance();
    CHECK_EQUAL(all_aces, acl_after("@SETUP"));
    for (int count = 0; count < 2; ++count) {
        CHECK_CONTAINS(run({"jobctl", "import", "site.txt"}).output, first_ace + " is not carried over: those numbers");
        CHECK_EQUAL(all_aces.substr(first_ace.size() + 1), acl_after(""));
    }
}

}  // namespace

}  // namespace vms::test

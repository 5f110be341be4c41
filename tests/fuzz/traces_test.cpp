#include <gtest/gtest.h>

#include "fuzz/campaign/causes.hpp"
#include "fuzz/campaign/stack.hpp"

namespace cmscheck::fuzz {
namespace {

std::string title_of(const std::string& output, Fault::Kind kind = Fault::Kind::crash) {
  return identify({.kind = kind, .answer = "500 to PUT", .detail = report_within("listening\n" + output)})
      .title;
}

TEST(Traces, OfASanitizerPassOverTheSystemsLibraries) {
  EXPECT_EQ(title_of(R"(==7==ERROR: AddressSanitizer: attempting double-free on 0x60 in thread T1:
    #0 0x51 in free (/srv/cms+0x51)
    #1 0x52 in xmlFreeNode (/lib/x86_64-linux-gnu/libxml2.so.2)
    #2 0x53 in load_aliases /src/alias.c:47:3)"),
            "double free in load_aliases (alias.c:47)");
}

TEST(Traces, OfADoubleFreeGoByTheFirstFree) {
  const auto signature = [](const std::string& second) {
    return identify({.detail = "ERROR: AddressSanitizer: attempting double-free on 0x60\n    #0 0x1 in " +
                               second + "\n\nfreed by thread T1 here:\n    #0 0x2 in rebind x.c:5"})
        .signature;
  };
  EXPECT_EQ(signature("release x.c:30"), signature("rebind x.c:5"));
}

TEST(Traces, OfGo) {
  EXPECT_EQ(
      title_of(
          "2030/01/31 http: panic serving 127.0.0.1:4: runtime error: index out of range [5] with length 3\n"
          "goroutine 6 [running]:\n"
          "net/http.(*conn).serve.func1()\n\t/usr/lib/go/src/net/http/server.go:1850 +0xbf\n"
          "panic({0x65, 0xc0})\n\t/usr/lib/go/src/runtime/panic.go:890 +0x262\n"
          "example.org/cms/store.(*Store).Put(0xc0, {0x1, 0x2})\n\t/src/store/put.go:12 +0x1d\n"
          "created by net/http.(*Server).Serve\n\t/usr/lib/go/src/net/http/server.go:3102 +0x4db\n"),
      "index out of range in store.(*Store).Put (put.go:12)");
  EXPECT_EQ(title_of("SIGABRT: abort\n\ngoroutine 1 [IO wait]:\nmain.main()\n\t/src/main.go:3 +0x1\n\n"
                     "goroutine 9 [running]:\nmain.spin(...)\n\t/src/main.go:9\n",
                     Fault::Kind::hang),
            "no answer in time, in main.spin");
}

TEST(Traces, OfJava) {
  EXPECT_EQ(title_of("java.lang.IllegalStateException: wrapped\n\tat cms.Front.handle(Front.java:9)\n"
                     "Caused by: java.lang.NumberFormatException: For input string: \"x\"\n"
                     "\tat java.base/java.lang.Integer.parseInt(Integer.java:668)\n"
                     "\tat cms.Values.priority(Values.java:31)\n\t... 4 more\n",
                     Fault::Kind::server_error),
            "500 to PUT: NumberFormatException in cms.Values.priority (Values.java:31)");
  EXPECT_EQ(
      title_of(
          "Full thread dump OpenJDK\n\n\"main\" #1 prio=5 cpu=900.1ms\n   java.lang.Thread.State: WAITING\n"
          "\tat cms.Main.main(Main.java:5)\n\n\"pool-1\" #9 cpu=300.5ms\n   java.lang.Thread.State: "
          "RUNNABLE\n"
          "\tat java.lang.String.indexOf(java.base@17/String.java:1)\n\tat cms.Tags.find(Tags.java:7)\n",
          Fault::Kind::hang),
      "no answer in time, in cms.Tags.find");
}

TEST(Traces, OfAPythonThreadThatHangs) {
  EXPECT_EQ(
      title_of(
          "Fatal Python error: Aborted\n\nThread 0x7e (most recent call first):\n"
          "  File \"/srv/cms.py\", line 40 in <module>\n\nCurrent thread 0x7f (most recent call first):\n"
          "  File \"/usr/lib/python3.11/re/__init__.py\", line 166 in match\n"
          "  File \"/srv/cms.py\", line 12 in is_uri\n",
          Fault::Kind::hang),
      "no answer in time, in is_uri");
}

}  // namespace
}  // namespace cmscheck::fuzz

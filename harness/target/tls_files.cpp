#include "harness/target/tls_files.hpp"

#include <fmt/core.h>
#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/pkcs12.h>

#include <memory>

#include "common/support/error.hpp"
#include "common/support/files.hpp"
#include "common/support/pasted.hpp"
#include "common/support/text.hpp"

namespace cmscheck {
namespace {

using Bio = std::unique_ptr<BIO, decltype(&BIO_free)>;
using X509Handle = std::unique_ptr<X509, decltype(&X509_free)>;
using Key = std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)>;
using Bundle = std::unique_ptr<PKCS12, decltype(&PKCS12_free)>;

constexpr std::size_t kLongestFile = 16'000'000;

Bio stream_of(const std::string& bytes) {
  return {BIO_new_mem_buf(bytes.data(), static_cast<int>(bytes.size())), BIO_free};
}

[[noreturn]] void refuse(const std::string& path, std::string_view cause) {
  ERR_clear_error();
  throw Error(fmt::format("{}: {}", printable(path), cause));
}

// For a file in which the PEM block that is wanted cannot be read.
std::string what_it_is(const std::string& bytes, const std::string& path, std::string_view wanted) {
  const auto convert = [&](std::string_view form, std::string_view command) {
    return fmt::format("it is {}, and PEM is needed; convert it with `openssl {} -in {} -out NEW.pem`", form,
                       command, printable(shell_quote(path)));
  };
  if (trim(bytes).empty()) return "it is empty";
  if (X509Handle(d2i_X509_bio(stream_of(bytes).get(), nullptr), X509_free))
    return convert("a certificate in DER", "x509 -inform DER");
  if (Bundle(d2i_PKCS12_bio(stream_of(bytes).get(), nullptr), PKCS12_free))
    return convert("a PKCS #12 bundle", "pkcs12");
  if (Key(d2i_PrivateKey_bio(stream_of(bytes).get(), nullptr), EVP_PKEY_free))
    return convert("a key in DER", "pkey -inform DER");
  if (contains(bytes, "BEGIN PKCS7")) return convert("a PKCS #7 bundle", "pkcs7 -print_certs");
  if (const char* wide = wide_encoding(bytes))
    return fmt::format("it is saved as {}; save it as UTF-8", wide);
  if (contains(bytes, "CERTIFICATE REQUEST"))
    return "it is a request for a certificate; give what the CA issued for it";
  if (contains(bytes, "OPENSSH") || contains(bytes, "PuTTY"))
    return "it is a key for SSH; give the one for TLS";
  if (contains(bytes, wanted))
    return fmt::format("its {} block is damaged or cut short; copy the file again{}", wanted,
                       pasted_hint(bytes));
  if (contains(bytes, "PRIVATE KEY"))
    return "it holds a private key and no certificate; are the two swapped?";
  if (contains(bytes, "CERTIFICATE"))
    return "it holds a certificate and no private key; give the key's file as well";
  return fmt::format("it has no line -----BEGIN {}-----; give a PEM file", wanted);
}

X509Handle certificate_in(const std::string& path) {
  const std::string bytes = read_file(path, kLongestFile);
  X509Handle certificate(PEM_read_bio_X509_AUX(stream_of(bytes).get(), nullptr, nullptr, nullptr), X509_free);
  if (!certificate) refuse(path, what_it_is(bytes, path, "CERTIFICATE"));
  return certificate;
}

}  // namespace

void check_certificate(const std::string& path) {
  certificate_in(path);
}

void check_key(const std::string& path, const std::string& certificate_path,
               const std::optional<std::string>& password) {
  const std::string bytes = read_file(path, kLongestFile);
  std::string phrase = password.value_or("");  // with none at all, OpenSSL would ask at the terminal
  const Key key(PEM_read_bio_PrivateKey(stream_of(bytes).get(), nullptr, nullptr, phrase.data()),
                EVP_PKEY_free);
  if (!key && contains(bytes, "ENCRYPTED")) {
    refuse(path, password ? "the key is encrypted, and `key-password` does not open it"
                          : "the key is encrypted; give `key-password` in a configuration, or decrypt it "
                            "with `openssl pkey`");
  }
  if (!key) refuse(path, what_it_is(bytes, path, "PRIVATE KEY"));
  if (X509_check_private_key(certificate_in(certificate_path).get(), key.get()) != 1) {
    refuse(path, fmt::format("the key does not match the first certificate in {}; give a pair, with the "
                             "holder's certificate ahead of any CA's",
                             printable(certificate_path)));
  }
  ERR_clear_error();
}

}  // namespace cmscheck

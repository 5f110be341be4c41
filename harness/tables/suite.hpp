// The conformance suite, written out for one deployment: catalogue, starting documents and cases.
// docs/cases.md describes the tables that it is loaded from.
#pragma once

#include <cmscheck/adapter.hpp>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/tables/body.hpp"
#include "harness/tables/outcome.hpp"
#include "oracles/deployment.hpp"

namespace cmscheck {

struct Clause {
  std::string id;
  std::string title;
  std::string start;         // the starting document of its cases, unless they name another
  Strings also;              // its numbers in other editions
  bool provisional = false;  // in every edition
};

struct Requirement {
  std::string id;
  std::string clause;
  std::string level;
  std::string summary;
  std::string phrase;
  std::string source;
  std::string unobservable;
  bool provisional = false;
  std::size_t cases = 0;
};

struct Reading {
  std::string id;
  std::string point;
  std::string text;
};

// What the runner knows about a document type, from suite.yaml or types/.
struct DocumentTraits {
  std::string top;
  std::map<std::string, std::string, std::less<>> defaults;
  Strings omissible;
  Strings setting;                                        // a path, and another valid value for it
  std::map<std::string, std::string, std::less<>> roles;  // variables for the cases that run on any type
};

// A valid document that cases start from.
struct Start {
  std::string name;
  const DocumentType* type = nullptr;
  DocumentTraits traits;
  std::string uri;
  std::string read_uri;  // where a client reads it
  std::string mime;
  std::string text;

  Request put() const { return {"PUT", uri, {{"Content-Type", mime}}, text}; }
};

// One request and what may come of it.
struct Step {
  // What the request does to the case's document if it is accepted.
  enum class Effect { none, stores, deletes, unchecked };
  // A node that is chosen from the served document when the case runs.
  enum class Pick { none, element, position, attribute };

  Request head;  // without its body
  Body body;
  std::vector<Outcome> expect;
  std::vector<Outcome> warn;
  Effect effect = Effect::none;
  bool on_node = false;
  bool on_attribute = false;
  bool elsewhere = false;  // its URI is not in the case's document
  bool respelt = false;    // its URI spells the document's otherwise, and may or may not lead there
  bool on_second = false;  // it goes to a second document, beside the case's
  Pick pick = Pick::none;
  Repetition repeated{};
  std::optional<Body> stored{};  // what is then stored, where that is not the request's body
  std::string spelling{};        // the form of `respell` or `spell`
  std::string change{};          // in words

  Request request() const;
  std::string document() const { return (stored ? *stored : body).text(); }
  // A PUT of the case's whole document to its own URI, on no condition.
  bool is_plain_put() const;
};

struct Case {
  enum class Given { start, nothing, anything, served };

  std::string id;
  const Requirement* requirement = nullptr;
  const Start* start = nullptr;
  Given given = Given::start;
  std::vector<Step> steps;
  bool at_once = false;  // after they have passed one by one, its steps are sent at the same moment
  Strings readings;
  Strings features;
  std::string why;
  std::string place;  // file:line
  std::string ban;    // why it cannot run in this deployment; empty if it can

  // It sends its starting document unchanged, and so is the control for the other cases.
  bool is_control() const;
  std::string change() const;
  // Of the document that it is about.
  const std::string& uri() const { return given == Given::served ? start->read_uri : start->uri; }
};

struct Suite {
  Suite() = default;
  Suite(Suite&&) = default;  // but no copies: cases point into it

  Deployment deployment;
  std::vector<Clause> clauses;
  std::vector<Clause>
      clauses_off;  // of the document types that are left off, which have no requirements or cases here
  std::deque<Requirement> requirements;
  std::vector<Reading> readings;
  std::map<std::string, Start> starts;  // by name; a type's main one has the type's name
  std::vector<Case> cases;              // by clause, then by requirement as the catalogue lists them
  Strings identities;                   // those that the configuration has
  Strings hosts;                        // the starting documents that `start: writable` tries in turn
  Strings inapplicable;                 // the IDs that `unless-same` left out
  std::string digest;

  // Null if there is none.
  const Case* find(std::string_view id) const;
};

struct LoadOptions {
  std::string extra_folder{};  // --cases
  bool credentials = false;    // whether some are configured
  bool tables = true;          // false loads all but the cases
  Strings identities{};        // the names of those that are configured
  Strings without{};           // features that the target lacks
};

struct Target;
LoadOptions load_options_for(const Target& target, const std::string& extra_folder = {});

// Throws Error, with file and line, on a bad table.
Suite load_suite(const Deployment& deployment, const LoadOptions& options = {});

// Throws Error if two of the cases send the same requests from the same state.
void require_distinct(const std::vector<const Case*>& cases);

}  // namespace cmscheck

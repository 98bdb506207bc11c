package org.gridledger.document;

import java.util.Map;

/**
 * The question that tells more of something named in a cell. A page makes the name a link to it.
 *
 * @param fields what the question is asked with
 */
public record Link(String verb, Map<String, String> fields) {}

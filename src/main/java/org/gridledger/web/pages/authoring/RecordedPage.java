package org.gridledger.web.pages.authoring;

import java.util.List;
import org.gridledger.web.pages.PageUrl;

/**
 * Says that an entry was recorded, and what its author should check.
 *
 * @param next where the author would have been sent without the warnings
 */
public record RecordedPage(List<String> warnings, PageUrl next) {}

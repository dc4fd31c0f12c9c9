/** What really ran: recorded times, matched to the planned trips. A format reads them, and the analyses judge them. */
package org.clockface.analysis.measured;

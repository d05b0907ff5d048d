package umbra.web.validation;

/**
 * Marks a request record that callers never see: its components are a list and a record, of which they write either in
 * its place. The other is null.
 */
public interface OneOf {}

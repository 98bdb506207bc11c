package org.gridledger.text;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The name by which other programs know a type: a command's name, or the name of an answer's schema in the OpenAPI
 * description. It is declared, so that a class can be renamed or moved without breaking them. A released name never
 * changes, which is why a few look like the name of a Java class that no longer exists.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PublicName {
    String value();
}

/** Reading fields, curves and values as people and other systems write them. */
package org.crunode.text;

/** A script of its own, which the worker loads only for an email that has HTML from an author. */
import support from 'caniemail/caniemail.json';

Object.assign( self, { broadsheetSupport: support } );

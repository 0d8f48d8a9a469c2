import { LOGIC_MASK, MASK, startsWithMask } from '../../templating/masks';
import { own } from '../json';
import type { RenderContext } from '../render/context';

/** Any other scheme may be an app's, such as tel or webcal. */
const UNSAFE_SCHEME = /^(?:[a-z]*script|data|blob|file|filesystem|about|view-source|mhtml|jar):/i;
const HAS_SCHEME = /^[a-z][a-z0-9+.-]*:/i;
const RASTER_DATA = /^data:image\/(?:png|gif|jpeg|webp);base64,[a-z0-9+/=]+$/i;
const UNSUPPORTED_IMAGE = /^data:|^[^?#]*\.(?:webp|avif|svgz?|heic|tiff?)(?:[?#]|$)/i;

/** The tags of other engines: Mailchimp's, and those in braces, percent signs or square brackets. */
const STARTS_WITH_MERGE_TAG = /^(?:\{|\*\||%%|%[a-z_]{3,}%|\[)/i;
/** WordPress's link fields put a scheme before a tag that is the whole address. */
const SCHEME_BEFORE_TAG = /^https?:\/\/(?=\ufdd0\d+\ufdd3(?:$|[?#])|\ufdd1)/i;
const BARE_HOST = /^(?:[a-z0-9-]+\.)+(?!(?:html?|php|pdf|jpe?g|png|gif)\b)[a-z]{2,}(?:[/?#]|$)/i;
const BARE_ADDRESS = /^[^\s@/:]+@[^\s@/:.]+\.[^\s@/:]+$/;

type UrlContext = Pick< RenderContext, 'site' | 'warn' >;

/** The address as an inbox needs it, or undefined when there can be no link. */
export function linkUrl( source: string | undefined, context: UrlContext ): string | undefined {
	// Browsers skip these characters, which would let "java\nscript:" through.
	const url = source
		?.replace( /[\x00-\x1f]/g, '' )
		.trim()
		.replace( SCHEME_BEFORE_TAG, '' );
	if ( ! url ) {
		return undefined;
	}
	if (
		[ url.replace( MASK, '' ), ...url.split( LOGIC_MASK ) ].some( ( form ) =>
			UNSAFE_SCHEME.test( form.replaceAll( ' ', '' ) )
		)
	) {
		context.warn( 'unsafe-url', url );
		return undefined;
	}
	if (
		HAS_SCHEME.test( url ) ||
		url.startsWith( '#' ) ||
		startsWithMask( url ) ||
		STARTS_WITH_MERGE_TAG.test( url )
	) {
		return url;
	}
	if ( url.startsWith( '//' ) ) {
		return `https:${ url }`;
	}
	if ( url.startsWith( 'www.' ) ) {
		return `https://${ url }`;
	}
	if ( ! context.site ) {
		context.warn( 'relative-url', url );
		return url;
	}
	return absolute( url, context.site.url );
}

/** For fields where people type "example.org" or an email address, as WordPress allows. */
export function typedUrl( source: string | undefined, context: UrlContext ): string | undefined {
	const url = source?.trim() ?? '';
	if ( BARE_ADDRESS.test( url ) ) {
		return linkUrl( `mailto:${ url }`, context );
	}
	return linkUrl( BARE_HOST.test( url ) ? `https://${ url }` : url, context );
}

/** The address that goes out, which is that of the site's copy if it made one. */
export function imageUrl(
	source: string | undefined,
	context: UrlContext & Pick< RenderContext, 'resolved' >
): string | undefined {
	const original = source && RASTER_DATA.test( source ) ? source : linkUrl( source, context );
	const url = original && ( own( context.resolved.copies, original ) ?? original );
	if ( url && UNSUPPORTED_IMAGE.test( url ) ) {
		context.warn( 'image-format', url );
	}
	return url;
}

/** Makes an address safe inside url(), quoted or not. */
export function cssUrl( url: string ): string {
	return url.replace(
		/['"()\\ <>]/g,
		( character ) => `%${ character.charCodeAt( 0 ).toString( 16 ).toUpperCase() }`
	);
}

// Only the leading dots go through URL, which would percent-encode merge tags.
function absolute( url: string, siteUrl: string ): string {
	const prefix = /^(?:\/|(?:\.\.?\/)*)/.exec( url )?.[ 0 ] ?? '';
	const base = siteUrl.endsWith( '/' ) ? siteUrl : `${ siteUrl }/`;
	return new URL( prefix, base ).href + url.slice( prefix.length );
}

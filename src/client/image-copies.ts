import type { CopyRequest, Sources } from '../compiler/types';
import type { Rest } from './rest';
import type { FindSiteBlocks } from './site-blocks';

/** Without one of these, laying the email out a second time would find nothing. */
const MAY_NEED_COPIES = /\.(?:webp|avif)\b|<video|wp:embed/i;
/** As many as the site takes at once. */
const BATCH = 50;

/** A live preview would ask the same after every pause in typing. Null is for an image that the site cannot copy. */
const answered = new WeakMap< Rest, Map< string, string | null > >();

const keyOf = ( request: CopyRequest ) => JSON.stringify( request );

/** Adds the site's copies of WebP and AVIF images and of videos' thumbnails. An image that has none stays as it is. */
export async function withCopies( sources: Sources, id: number, rest: Rest, find: FindSiteBlocks ): Promise< Sources > {
	if ( ! MAY_NEED_COPIES.test( JSON.stringify( sources ) ) ) {
		return sources;
	}
	const requests = ( await find( sources ) ).filter( ( request ) => 'url' in request );
	const known = ( sources.isPreview && answered.get( rest ) ) || new Map< string, string | null >();
	if ( sources.isPreview ) {
		answered.set( rest, known );
	}

	let waiting = requests.filter( ( request ) => ! known.has( keyOf( request ) ) );
	while ( waiting.length > 0 ) {
		const images = waiting.slice( 0, BATCH );
		// The site answers as many as it has time for. A failure, such as running out of memory, costs only these copies.
		const urls = await rest< ( string | null )[] >( 'POST', `emails/${ id }/images`, { images } ).catch( () => [] );
		const done = images.slice( 0, urls.length || undefined );
		done.forEach( ( request, index ) => known.set( keyOf( request ), urls[ index ] ?? null ) );
		waiting = waiting.slice( done.length );
	}

	const copiesOf = ( isVideo: boolean ) =>
		Object.fromEntries(
			requests.flatMap( ( request ) => {
				const copy = request.isVideo === isVideo && known.get( keyOf( request ) );
				return copy ? [ [ request.url, copy ] ] : [];
			} )
		);
	return { ...sources, resolved: { ...sources.resolved, copies: copiesOf( false ), videoCopies: copiesOf( true ) } };
}

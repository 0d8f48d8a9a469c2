/** Calls between the host page and the editor's frame. Each side runs one of these. */

export type Handlers = Record< string, ( ...args: never[] ) => unknown >;

export interface Failure {
	code: string;
	message: string;
}

interface Message {
	broadsheet?: 'call' | 'answer' | 'refused';
	id?: number;
	name?: string;
	args?: never[];
	result?: unknown;
	error?: Failure;
}

export interface Channel {
	call: < Result >( name: string, ...args: unknown[] ) => Promise< Result >;
	/** Fails the calls that still wait. */
	close: ( reason: Failure ) => void;
}

export function toFailure( error: unknown ): Failure {
	const { code, message } = Object( error ) as Partial< Failure >;
	return {
		code: typeof code === 'string' ? code.replace( /^broadsheet_|^rest_/, '' ) : 'failed',
		message: String( message ?? error ),
	};
}

export function openChannel( other: Window, origin: string, handlers: Handlers ): Channel {
	const waiting = new Map<
		number | undefined,
		{ resolve: ( result: unknown ) => void; reject: ( error: Failure ) => void }
	>();
	const send = ( message: Message ) => other.postMessage( message, origin );
	let lastId = 0;

	const hear = async ( { source, origin: from, data }: MessageEvent< Message | null > ) => {
		if ( source !== other || from !== origin || ! data?.broadsheet ) {
			return;
		}
		const { broadsheet: kind, id, name = kind, args = [ data.error as never ], result, error } = data;
		if ( kind === 'answer' ) {
			const call = waiting.get( id );
			waiting.delete( id );
			return error ? call?.reject( error ) : call?.resolve( result );
		}
		try {
			send( {
				broadsheet: 'answer',
				id,
				result: Object.hasOwn( handlers, name ) ? await handlers[ name ]?.( ...args ) : undefined,
			} );
		} catch ( thrown ) {
			send( { broadsheet: 'answer', id, error: toFailure( thrown ) } );
		}
	};
	window.addEventListener( 'message', hear );

	return {
		call: < Result >( name: string, ...args: unknown[] ) =>
			new Promise< Result >( ( resolve, reject ) => {
				send( { broadsheet: 'call', id: ++lastId, name, args: args as never[] } );
				waiting.set( lastId, { resolve: resolve as ( result: unknown ) => void, reject } );
			} ),
		close( reason ) {
			window.removeEventListener( 'message', hear );
			waiting.forEach( ( { reject } ) => reject( reason ) );
			waiting.clear();
		},
	};
}
